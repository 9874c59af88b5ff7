/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.HammingTaper;
import org.pulsearray.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Hamming Taper</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class HammingTaperImpl extends TaperImpl implements HammingTaper {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HammingTaperImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.HAMMING_TAPER;
	}

} //HammingTaperImpl
