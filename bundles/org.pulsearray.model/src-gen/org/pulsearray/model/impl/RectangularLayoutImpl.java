/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.RectangularLayout;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Rectangular Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class RectangularLayoutImpl extends GridLayoutImpl implements RectangularLayout {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RectangularLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.RECTANGULAR_LAYOUT;
	}

} //RectangularLayoutImpl
