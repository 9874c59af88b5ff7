/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.UniformTaper;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Uniform Taper</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class UniformTaperImpl extends TaperImpl implements UniformTaper {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected UniformTaperImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.UNIFORM_TAPER;
	}

} //UniformTaperImpl
