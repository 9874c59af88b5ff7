/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.TriangularLayout;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Triangular Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class TriangularLayoutImpl extends GridLayoutImpl implements TriangularLayout {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TriangularLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TRIANGULAR_LAYOUT;
	}

} //TriangularLayoutImpl
